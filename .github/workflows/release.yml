# Releases the version in package.json. If it stops half way, re-run it: see CONTRIBUTING.md.
# npm's trusted publisher names this file and the environment, so rename neither.
name: Release

on:
  workflow_dispatch:
    inputs:
      rehearse:
        description: Check everything, and publish nothing
        type: boolean
        default: false

permissions: {}

concurrency:
  group: release

jobs:
  check:
    name: Check the notes, the tag and dist/
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: List what is left to do
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh auth setup-git
          node scripts/release.ts
      - run: npm ci
      - run: npm run check:dist
      - run: npm test

  # No `npm ci` here: no dependency's code runs where there are tokens that can publish.
  publish:
    name: Tag and publish
    needs: check
    if: ${{ !inputs.rehearse }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    environment: release
    permissions:
      contents: write # the tags and the release's page
      id-token: write # npm's trusted publishing and provenance
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24 # brings an npm that is new enough for trusted publishing
          package-manager-cache: false
      - name: Tag, publish on npm, post the notes and move the major tag
        env:
          # GitHub can refuse its own token a tag that crosses a change to a workflow.
          GH_TOKEN: ${{ secrets.RELEASE_TOKEN || github.token }}
        run: |
          gh auth setup-git
          node scripts/release.ts --publish
