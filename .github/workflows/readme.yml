# The README's commands, as a newcomer runs them. `.ci/run` has the rest.
name: README

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  commands:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
        rust: ["1.95", stable]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    env:
      RUSTUP_TOOLCHAIN: ${{ matrix.rust }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - uses: Swatinem/rust-cache@v2
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"

      - run: cargo run -p day01_basics
      - run: cargo test
      # `watch` waits for keys. `check` takes the same road to the verdict.
      - name: Solve an exercise
        run: |
          if cargo course check price_board; then exit 1; fi
          cp day01_basics/solutions/price_board.rs day01_basics/exercises/
          cargo course check price_board
      - name: Run a step on a file
        run: >
          cargo run -p day05_windows -- challenge
          --input sales=data/sales_data.json --output out.csv
      - name: Build the book
        run: |
          cargo install --locked mdbook@0.5.2
          cargo course book --no-open
      - name: Port a job, and export an answer
        run: |
          cargo course port docs/example/billing.py:monthly_totals \
            --input orders=docs/example/orders.csv
          cargo course export price_board "$RUNNER_TEMP/price-board"
