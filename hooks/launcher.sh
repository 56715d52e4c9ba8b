# tagwright launcher, format 1. It finds tagwright, and runs the check of the hook that sources it.
# The hook goes on afterwards, with its arguments and its input as they were. "tagwright init" rewrites this file.
# shellcheck shell=sh disable=SC2016,SC2154
# settings

# A graphical Git client has not read the shell's profile, so its PATH may lack a version manager's Node.
tagwright_find_node() {
  [ -x "$tagwright_node" ] && return
  for tagwright_node in "$(command -v node)" \
    "${VOLTA_HOME:-${HOME-}/.volta}/bin/node" \
    "${FNM_DIR:-${HOME-}/.local/share/fnm}/aliases/default/bin/node" \
    "${HOME-}/Library/Application Support/fnm/aliases/default/bin/node" \
    "${NVM_DIR:-${HOME-}/.nvm}"/versions/node/v[2-9][0-9].*/bin/node \
    /opt/homebrew/bin/node /usr/local/bin/node; do
    [ -x "$tagwright_node" ] && return
  done
  tagwright_needs_node=yes
  return 1
}

tagwright_run() {
  tagwright_needs_node=
  # The project's own package comes first, as it is the version that the team chose.
  # A new worktree has no packages of its own, and borrows those of the checkout where the hooks were installed.
  for tagwright_folder in "$tagwright_top/$tagwright_package" "$tagwright_top" "$tagwright_home/$tagwright_package" "$tagwright_home"; do
    if [ -f "$tagwright_folder/node_modules/tagwright/bin/tagwright.js" ] && tagwright_find_node; then
      # The rules may extend a package, which a worktree has to borrow too.
      NODE_PATH=${NODE_PATH:-$tagwright_folder/node_modules} \
        "$tagwright_node" "$tagwright_folder/node_modules/tagwright/bin/tagwright.js" "$@"
      return
    elif [ "$tagwright_pnp" ] && [ -f "$tagwright_folder/.pnp.cjs" ] && tagwright_find_node; then
      # Under Plug'n'Play the package is in an archive. This is what "yarn run" sets up, without starting Yarn.
      "$tagwright_node" -e '
        const here = (name) => path.resolve(process.argv[1], name), { createRequire, register } = require("module");
        require(here(".pnp.cjs")).setup();
        if (fs.existsSync(here(".pnp.loader.mjs"))) register(url.pathToFileURL(here(".pnp.loader.mjs")));
        const project = createRequire(here(`${process.argv.splice(2, 1)}/package.json`));
        require(path.join(project.resolve("tagwright/package.json"), "../bin/tagwright.js"));
      ' "$tagwright_folder" "$tagwright_pnp" "$@"
      return
    fi
  done
  case $tagwright_entry in
    *.js) [ -f "$tagwright_entry" ] && tagwright_find_node && { "$tagwright_node" "$tagwright_entry" "$@"; return; } ;;
    # With BUN_BE_BUN set, the executable would be Bun itself.
    *) [ -x "$tagwright_entry" ] && { BUN_BE_BUN='' "$tagwright_entry" "$@"; return; } ;;
  esac
  # The last two are where pipx, uv and dotnet install. One that needs a Node which is not there is skipped.
  for tagwright_other in "$(command -v tagwright)" "${HOME-}/.local/bin/tagwright" "${HOME-}/.dotnet/tools/tagwright"; do
    [ -x "$tagwright_other" ] && "$tagwright_other" --version </dev/null >/dev/null 2>&1 &&
      { "$tagwright_other" "$@"; return; }
  done
  tagwright_explain >&2
  return 127
}

tagwright_explain() {
  if [ "$tagwright_needs_node" ]; then
    tagwright_runner=
    [ ! -d "$tagwright_top/$tagwright_package/node_modules/tagwright" ] || tagwright_runner='npx '
    [ ! "$tagwright_pnp" ] || tagwright_runner='yarn '
    echo "tagwright: this hook cannot find Node.js. In a terminal where node works, run: ${tagwright_runner}tagwright init"
  else
    tagwright_first=Install
    case $(cat "$tagwright_top/$tagwright_package/package.json" 2>/dev/null) in
      *'"tagwright": "'* | *'"tagwright":"'*) tagwright_first="Install the project's packages, as with: npm install
Or install" ;;
    esac
    echo "tagwright: this hook cannot find tagwright. $tagwright_first it with one of these:
  npm install --global tagwright
  pipx install tagwright
  dotnet tool install --global tagwright
Then run \"tagwright init\", or remove the hooks with: tagwright init --remove"
  fi
}

tagwright_top=.
case ${tagwright_hook:-${0##*/}} in
  alias)
    # Git starts an alias at the top, and paths are meant from where the user is. With GIT_DIR alone, that would be the top.
    tagwright_top=$PWD
    [ ! "${GIT_DIR-}" ] || { GIT_DIR=$(git rev-parse --absolute-git-dir) && export GIT_WORK_TREE="$PWD"; }
    cd "./${GIT_PREFIX-}" && unset GIT_PREFIX && tagwright_run commit "$@"
    exit
    ;;
  commit-msg)
    [ "${HUSKY-}" = 0 ] || tagwright_run hook commit-msg "$@" || exit
    ;;
  pre-push)
    if [ "${HUSKY-}" != 0 ] && tagwright_refs=$(cat) && [ "$tagwright_refs" ]; then
      tagwright_run hook pre-push "$@" <<REFS || exit
$tagwright_refs
REFS
      exec <<REFS
$tagwright_refs
REFS
    elif [ "${HUSKY-}" != 0 ] && [ -f "$(git rev-parse --git-common-dir)/tagwright/unsent-tags.json" ]; then
      # Nothing to send: the remote may have a release tag that was thought to be unsent.
      tagwright_run hook pre-push "$@" </dev/null || :
    fi
    ;;
  pre-receive)
    # Whoever pushes to a path on the same machine passes on their environment, so no variable switches this off.
    tagwright_run hook pre-receive || exit
    ;;
esac
