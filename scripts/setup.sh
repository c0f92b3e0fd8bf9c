# shellcheck shell=bash
# Sourced by the other scripts. Finds or installs QGIS, and sets ROOT, CACHE, SCRATCH, PYTHON and QGIS_PROCESS.
#
#   NONPOINT_QGIS=auto    a QGIS that is already there, else conda-forge's, else the system's packages (the default)
#   NONPOINT_QGIS=conda   conda-forge's QGIS 3.44
#   NONPOINT_QGIS=system  Debian's or Ubuntu's packages
#   NONPOINT_CACHE=DIR    where environments go; by default ~/.cache/nonpoint

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${NONPOINT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/nonpoint}
CONDA_QGIS=$CACHE/qgis-3.44
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT

fail() { echo "$*" >&2; exit 1; }

conda_tool() { command -v micromamba || command -v mamba || command -v conda; }

conda_create() {
  local tool prefix=$1
  shift
  tool=$(conda_tool) || return 1
  echo "Installing $* from conda-forge into $prefix"
  mkdir -p "$CACHE"
  rm -rf "$prefix"
  "$tool" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" || return 1
  touch "$prefix/.complete"
}

apt_install() {
  command -v apt-get >/dev/null || return 1
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]} with apt"
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Takes the qgis_process in this folder, if a Python beside it or on the PATH can import qgis.
use_qgis_in() {
  local python
  [ -x "$1/qgis_process" ] || return 1
  for python in "$1/python3" "$1/bin/python3" "$(command -v python3)"; do
    if "$python" -c 'import qgis.core' 2>/dev/null; then
      PYTHON=$python
      QGIS_PROCESS=$1/qgis_process
      # Debian 12's wrapper passes a flag that the program rejects.
      [ ! -x "$QGIS_PROCESS.bin" ] || QGIS_PROCESS=$QGIS_PROCESS.bin
      # QGIS finds its Python library through the first python3 on the PATH.
      PATH=$(dirname "$python"):$PATH
      return 0
    fi
  done
  return 1
}

use_existing_qgis() {
  local found
  found=$(command -v qgis_process) && use_qgis_in "$(dirname "$found")" && return 0
  for found in /Applications/QGIS*.app/Contents/MacOS{/bin,}; do use_qgis_in "$found" && return 0; done
  return 1
}

use_conda_qgis() {
  [ -f "$CONDA_QGIS/.complete" ] || conda_create "$CONDA_QGIS" qgis=3.44 pandas pip || return 1
  local script
  export CONDA_PREFIX=$CONDA_QGIS PATH=$CONDA_QGIS/bin:$PATH
  set +u
  # shellcheck disable=SC1090
  for script in "$CONDA_QGIS"/etc/conda/activate.d/{gdal,proj,qgis}*.sh; do . "$script"; done
  set -u
  # conda lets PROJ download datum grids; results here should not depend on a network.
  export PROJ_NETWORK=OFF
  use_qgis_in "$CONDA_QGIS/bin"
}

use_system_qgis() { apt_install qgis python3-qgis python3-pandas && use_qgis_in /usr/bin; }

use_qgis() {
  export QT_QPA_PLATFORM=offscreen PYTHONDONTWRITEBYTECODE=1
  case ${NONPOINT_QGIS:-auto} in
    auto) use_existing_qgis || use_conda_qgis || use_system_qgis ;;
    conda) use_conda_qgis ;;
    system) use_system_qgis ;;
    *) fail "NONPOINT_QGIS must be auto, conda or system." ;;
  esac || fail "No QGIS was found and none could be installed. Install QGIS 3.22 or later with qgis_process on the PATH, or install micromamba, mamba or conda, and run this again."
  # A throw-away profile, and the checkout under the plugin's own name whatever its folder is called.
  mkdir -m 700 "$SCRATCH/plugins" "$SCRATCH/runtime"
  ln -s "$ROOT" "$SCRATCH/plugins/nonpoint"
  export PATH QGIS_PROCESS QGIS_PLUGINPATH=$SCRATCH/plugins QGIS_CUSTOM_CONFIG_PATH=$SCRATCH/profile XDG_RUNTIME_DIR=$SCRATCH/runtime
}

enable_plugin() {
  "$QGIS_PROCESS" plugins enable nonpoint >"$SCRATCH/enable.log" 2>&1 || fail "$(cat "$SCRATCH/enable.log")"
}

# Puts the checking tools on PYTHONPATH without touching QGIS's own Python.
use_tools() {
  local tools module
  for module in pandas pip; do
    "$PYTHON" -c "import $module" 2>/dev/null || { [ "$PYTHON" = /usr/bin/python3 ] && apt_install "python3-$module"; } ||
      fail "Install $module for $PYTHON, and run this again."
  done
  tools=$CACHE/tools-$("$PYTHON" -c 'import sys; print(sys.implementation.cache_tag)')
  if ! cmp -s "$ROOT/scripts/tools.txt" "$tools/tools.txt"; then
    echo "Installing the checking tools into $tools"
    rm -rf "$tools"
    PIP_ROOT_USER_ACTION=ignore "$PYTHON" -m pip install --quiet --target "$tools" --requirement "$ROOT/scripts/tools.txt"
    cp "$ROOT/scripts/tools.txt" "$tools/"
  fi
  export PYTHONPATH=$tools${PYTHONPATH:+:$PYTHONPATH} PATH=$PATH:$tools/bin
  # SciPy is the tests' independent optimiser. It must keep to QGIS's own NumPy.
  "$PYTHON" -c 'import scipy' 2>/dev/null || { [ "$PYTHON" = /usr/bin/python3 ] && apt_install python3-scipy; } ||
    PIP_ROOT_USER_ACTION=ignore "$PYTHON" -m pip install --quiet --no-deps --target "$tools" scipy
  RUFF=$tools/bin/ruff
}
