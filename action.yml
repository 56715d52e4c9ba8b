name: tagwright
description: Check the commits and the title of a pull request, output the version of the checkout, or release it.
branding:
  icon: tag
  color: green

inputs:
  check-commits:
    description: Whether to check each commit of a pull request.
    default: "true"
  check-title:
    description: Whether to check the title of a pull request, which a squash merge makes the header of a commit.
    default: "true"
  describe:
    description: Whether to output the version.
    default: "true"
  package:
    description: The package of a monorepo whose version is wanted.
    default: ""
  release:
    description: Whether to run "tagwright release --ci --push". The job needs "contents" to be writable.
    default: "false"
  release-flags:
    description: Further flags for the release, such as "--publish --tag-only".
    default: --publish
  token:
    description: The token that the release is published with. The push uses that of the checkout.
    default: ${{ github.token }}

outputs:
  version:
    description: The version of the commit that is checked out, as "tagwright describe" prints it, or the one that was released.
    value: ${{ steps.describe.outputs.SemVer }}${{ steps.release.outputs.version }}
  released:
    description: Whether this run released anything, as "true" or "false".
    value: ${{ steps.release.outputs.released }}
  tag:
    description: The tag of the release, where there is just one.
    value: ${{ steps.release.outputs.tag }}
  tags:
    description: All tags of the release, with spaces between them.
    value: ${{ steps.release.outputs.tags }}
  releases:
    description: A JSON list with the package, version and tag of each release.
    value: ${{ steps.release.outputs.releases }}

# Values reach a script only as variables. An expression inside "run" would be read by the shell.
runs:
  using: composite
  steps:
    - name: Put tagwright on the PATH
      shell: bash
      run: |
        # The project's own comes first, so that CI and the hooks run one version.
        program=$PWD/node_modules/.bin/tagwright
        [ -x "$program" ] || program=$GITHUB_ACTION_PATH/scripts/from-source.sh
        "$program" --version
        folder=$RUNNER_TEMP/tagwright-bin
        mkdir -p "$folder"
        printf '#!/usr/bin/env bash\nexec %q "$@"\n' "$program" >"$folder/tagwright"
        chmod +x "$folder/tagwright"
        echo "$folder" >>"$GITHUB_PATH"

    - name: Check the pull request
      shell: bash
      env:
        CHECK_COMMITS: ${{ inputs.check-commits }}
        CHECK_TITLE: ${{ inputs.check-title }}
        BASE: ${{ github.event.pull_request.base.sha }}
        HEAD: ${{ github.event.pull_request.head.sha }}
        TITLE: ${{ github.event.pull_request.title }}
      run: |
        [ -n "$HEAD" ] || exit 0
        status=0
        if [ "$CHECK_COMMITS" != false ]; then
          tagwright lint --from "$BASE" --to "$HEAD" --format github || status=$?
        fi
        if [ "$CHECK_TITLE" != false ]; then
          echo 'The title:'
          printf '%s\n' "$TITLE" | tagwright lint --format github --verbose || status=$?
        fi
        exit "$status"

    - name: Describe the checkout
      id: describe
      shell: bash
      env:
        DESCRIBE: ${{ inputs.describe }}
        RELEASE: ${{ inputs.release }}
        PACKAGE: ${{ inputs.package }}
      run: |
        [ "$DESCRIBE" != false ] && [ "$RELEASE" != true ] || exit 0
        tagwright describe --output github ${PACKAGE:+"--package=$PACKAGE"}

    - name: Release
      id: release
      shell: bash
      env:
        RELEASE: ${{ inputs.release }}
        FLAGS: ${{ inputs.release-flags }}
        PACKAGE: ${{ inputs.package }}
        GITHUB_TOKEN: ${{ inputs.token }}
      run: |
        [ "$RELEASE" = true ] || exit 0
        read -ra flags <<<"${FLAGS//$'\n'/ }"
        tagwright release --ci --push ${PACKAGE:+"--package=$PACKAGE"} "${flags[@]}"
