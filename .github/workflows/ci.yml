# Builds and tests Satchel on Linux, Windows and macOS.
# This workflow passes actionlint, but it has not run. Satchel itself has never been run on macOS, and on Windows only under Wine.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  DOTNET_NOLOGO: "1"
  DOTNET_CLI_TELEMETRY_OPTOUT: "1"

defaults:
  run:
    # On Windows this is Git Bash. Unlike PowerShell, it ends a step at the first command that fails.
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      # .gitattributes gives text files LF line endings on Windows too, which the tests and the format check rely on.
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Build with the analyzers
        run: dotnet build
      - name: Test
        run: dotnet test --no-build
      - name: Publish the command
        run: dotnet publish src/Runner -c Release -o out
      - name: Run the conformance suite on the open back ends
        run: |
          for solver in scip highs cp-sat; do
            out/satchel solvers --verify "$solver"
          done
      - name: Run the quickstart
        run: out/satchel run quickstart

  # The scripts in .ci are for Linux. This job leaves out those that need Chromium, Slurm or Wine.
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # .ci/packages clones the checkout
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Check the formatting
        run: dotnet format --verify-no-changes
      - name: Compare with the checksums of Pisinger's thesis
        run: dotnet run -c Release --project benchmarks -- checksums --largest 1000
      - name: Compare the solvers with exact oracles
        run: dotnet run -c Release --project benchmarks --no-build -- differential --cases 600
      - name: Use the packages outside the checkout
        run: .ci/packages
