# Builds the Windows installer. This workflow has never been run.
name: Windows installer

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # Unlike bash, it leaves MSVC's link.exe first on the path.
    shell: pwsh

jobs:
  installer:
    runs-on: windows-2022
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1

      # Qt and QCoro are of the series that the tests run with on Debian 12.
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.4.3
          arch: win64_msvc2019_64
          modules: qt5compat qtcharts qthttpserver qtserialbus qtserialport qtwebsockets
          cache: true
      - uses: actions/checkout@v4
        with:
          repository: qcoro/qcoro
          ref: v0.8.0
          path: build/qcoro

      # vcpkg's QCoro would build a second Qt.
      - name: Build QCoro
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          cmake -S build/qcoro -B build/qcoro-build -G Ninja -DCMAKE_BUILD_TYPE=Release `
            "-DCMAKE_INSTALL_PREFIX=$env:RUNNER_TEMP/qcoro" -DUSE_QT_VERSION=6 -DBUILD_SHARED_LIBS=OFF `
            -DBUILD_TESTING=OFF -DQCORO_BUILD_EXAMPLES=OFF -DQCORO_WITH_QML=OFF -DQCORO_WITH_QTQUICK=OFF `
            -DQCORO_WITH_QTDBUS=OFF -DQCORO_WITH_QTNETWORK=OFF -DQCORO_WITH_QTWEBSOCKETS=OFF
          cmake --build build/qcoro-build --target install

      - name: Install NSIS, tl-expected, libmosquitto and zlib
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          choco install nsis --yes --no-progress
          & "$env:VCPKG_INSTALLATION_ROOT/vcpkg.exe" install --triplet x64-windows `
            "--vcpkg-root=$env:VCPKG_INSTALLATION_ROOT" tl-expected mosquitto zlib cminpack curl libsodium libqrencode

      - uses: actions/checkout@v4
        with:
          repository: stachenov/quazip
          ref: v1.4
          path: build/quazip
      - name: Build QuaZip
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $vcpkg = $env:VCPKG_INSTALLATION_ROOT.Replace('\', '/')
          cmake -S build/quazip -B build/quazip-build -G Ninja -DCMAKE_BUILD_TYPE=Release `
            "-DCMAKE_TOOLCHAIN_FILE=$vcpkg/scripts/buildsystems/vcpkg.cmake" -DVCPKG_TARGET_TRIPLET=x64-windows `
            "-DCMAKE_PREFIX_PATH=$env:QT_ROOT_DIR" "-DCMAKE_INSTALL_PREFIX=$env:RUNNER_TEMP/quazip" `
            -DQUAZIP_QT_MAJOR_VERSION=6 -DQUAZIP_BZIP2=OFF -DBUILD_SHARED_LIBS=OFF
          cmake --build build/quazip-build --target install

      # CMake fetches QCustomPlot.
      - name: Build the installer
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $vcpkg = $env:VCPKG_INSTALLATION_ROOT.Replace('\', '/')
          cmake -S . -B build/release -G Ninja -DCMAKE_BUILD_TYPE=Release -DBUILD_TESTING=OFF `
            "-DCMAKE_TOOLCHAIN_FILE=$vcpkg/scripts/buildsystems/vcpkg.cmake" -DVCPKG_TARGET_TRIPLET=x64-windows `
            "-DCMAKE_PREFIX_PATH=$env:QT_ROOT_DIR;$env:RUNNER_TEMP/qcoro;$env:RUNNER_TEMP/quazip"
          cmake --build build/release --target package

      - name: Install it, and record the demo plant with only what it brought
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          Start-Process (Get-Item build/release/rampsoak-*.exe).FullName -ArgumentList /S -Wait
          $env:PATH = "$env:ProgramFiles/Rampsoak/bin;$env:SystemRoot/System32"
          $env:QT_PLUGIN_PATH = ''
          rampsoak-cli status --port demo --station 1-4
          rampsoak-cli record --port demo --duration 3

      - uses: actions/upload-artifact@v4
        with:
          name: windows-installer
          path: build/release/rampsoak-*.exe
          if-no-files-found: error
