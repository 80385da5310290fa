# The Debian packages that the project needs, for its scripts to source.

program_packages=(g++ cmake ninja-build libcgal-dev libeigen3-dev libtbb-dev libcli11-dev libmuparser-dev
                  libstb-dev libtinygltf-dev nlohmann-json3-dev zlib1g-dev libexpat1-dev libgdcm-dev libzip-dev)
python_packages=(pybind11-dev python3-dev python3-numpy python3-scipy)
test_packages=(ccache git libgtest-dev libgmock-dev libopenmesh-dev python3 python3-meshio gmsh assimp-utils
               occt-draw libocct-draw-dev python3-nibabel python3-pil python3-pytest "${python_packages[@]}")
benchmark_packages=(libbenchmark-dev libdraco-dev libmeshoptimizer-dev libosd-dev python3 occt-draw libocct-draw-dev
                    "${python_packages[@]}")
ci_packages=(clang clang-format clang-tidy libclang-dev libclang-rt-dev lld llvm-dev doxygen dpkg-dev file
             g++-mingw-w64-x86-64-posix libtorch-dev python3-torch "${benchmark_packages[@]}")

# Installs those of the given packages that are missing, and says which.
install_missing() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This system has no apt, so nothing is installed. doc/installation.md lists what is needed." >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    if [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2>/dev/null) != installed* ]]; then
      missing+=("$package")
    fi
  done
  if ((${#missing[@]} == 0)); then
    return
  fi
  echo "Installing the Debian packages that are missing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  # One source that cannot be reached fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get -qq update || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
    install --yes --no-install-recommends "${missing[@]}" >/dev/null
}

# How many compilers to run at once: one per core, as far as there are 2 GB of memory for each.
build_jobs() {
  local cores memory
  cores=$(getconf _NPROCESSORS_ONLN)
  memory=$(awk '/^MemTotal/ { print int($2 / 2e6) }' /proc/meminfo 2>/dev/null || echo "$cores")
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((memory < 1 ? 1 : memory < cores ? memory : cores))}"
}
