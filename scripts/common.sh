# shellcheck shell=bash
# What scripts/package and scripts/check-systems share.

checkout=$(cd "$(dirname "$0")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/hotnu
conda=$(type -P micromamba || type -P mamba || type -P conda || true)

fail() {
    echo "error: $*" >&2
    exit 1
}

# help_if_asked ARGUMENT: neither script has options, so any option prints the comment at its top.
help_if_asked() {
    if [[ $1 == -* ]]; then
        sed -n '2,/^set /s/^# \{0,1\}//p' "$0"
        [[ $1 == -h || $1 == --help ]] || exit 2
        exit 0
    fi
}

project_version() {
    sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' "$checkout/Directory.Build.props"
}

# require PROGRAM DEBIAN_PACKAGE
require() {
    command -v "$1" >/dev/null || fail "$1 is needed. On Debian or Ubuntu: apt-get install $2"
}

cpu_of() {
    case $1 in
    *-x64) echo x86_64 ;;
    *-arm64) echo aarch64 ;;
    esac
}

# newest_glibc FILE...: the newest version of glibc that a symbol of these files asks for.
newest_glibc() {
    readelf --version-info --wide "$@" | sed -n 's/.*Name: GLIBC_\([0-9]*\.[0-9]*\).*/\1/p' | sort -V | tail -n 1
}

# from_conda NAME PLATFORM PACKAGE...: installs them once into the cache, and prints the folder.
from_conda() {
    local folder=$cache/$1 platform=$2
    if [[ ! -e $folder/complete ]]; then
        [[ -n $conda ]] || fail "micromamba, mamba or conda is needed, to fetch ${*:3} from conda-forge."
        rm -rf "$folder"
        CONDA_SUBDIR=$platform "$conda" create --yes --quiet --prefix "$folder" \
            --override-channels --channel conda-forge "${@:3}" >&2 || fail "${*:3} could not be installed."
        touch "$folder/complete"
    fi
    echo "$folder"
}

# can_get_glibc SYSTEM VERSION
can_get_glibc() {
    [[ -n $conda || -e $cache/glibc-$2-$1/complete ]]
}

# glibc_root SYSTEM VERSION: a folder with that glibc, to link against or to run in.
glibc_root() {
    local platform=linux-64 folder
    [[ $1 == linux-x64 ]] || platform=linux-aarch64
    # A sysroot is no program, so it installs on any machine.
    folder=$(from_conda "glibc-$2-$1" linux-64 "sysroot_$platform=$2") || exit
    echo "$folder/$(cpu_of "$1")-conda-linux-gnu/sysroot"
}
