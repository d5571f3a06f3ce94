name: Test and package

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Test, with the text libraries that Linux needs
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Test
        if: runner.os != 'Linux'
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Keep the reports of a failure
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: reports-${{ runner.os }}
          path: target/surefire-reports

      # An uploaded folder would lose its permission to execute, so the application travels in an archive.
      - name: Package
        run: |
          ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} mvn --batch-mode --no-transfer-progress -Pimage
          java -jar target/stiefel-explorer.jar solve --family low-rank --n 4 --m 2
          tar -czf target/stiefel-explorer-${{ runner.os }}.tar.gz -C target/image .
      - uses: actions/upload-artifact@v4
        with:
          name: stiefel-explorer-${{ runner.os }}
          if-no-files-found: error
          path: |
            target/stiefel-explorer.jar
            target/stiefel-explorer-${{ runner.os }}.tar.gz
