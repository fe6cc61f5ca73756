name: Newest runners

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        runner: [jest, vitest]
        tag: [latest, next]
    container: node:24-bookworm
    env:
      RUNNER_TAG: ${{ matrix.tag }}
      PACKAGE: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - name: Test the packed package under that tag
        shell: bash
        run: |
          version=$(npm view "$PACKAGE" "dist-tags.$RUNNER_TAG")
          if [ -z "$version" ]; then
            echo "::notice::$PACKAGE has no $RUNNER_TAG tag."
            exit 0
          fi
          apt-get update -qq && apt-get install -y -qq chromium libxml2-utils
          npm ci
          npm run test:consumers -- --testNamePattern "^$PACKAGE $RUNNER_TAG"
