# The Windows installer. It has never been built or run on Windows.

set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION bin)
include(InstallRequiredSystemLibraries)

# vcpkg puts libmosquitto, and what that needs, beside the programs.
install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ DESTINATION bin FILES_MATCHING PATTERN *.dll)
file(GLOB notices ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/*/copyright)
foreach(notice IN LISTS notices)
    string(REGEX REPLACE ".*/([^/]+)/copyright" "\\1.txt" name ${notice})
    install(FILES ${notice} DESTINATION licenses RENAME ${name})
endforeach()
install(FILES resources/icons/LICENSE DESTINATION licenses RENAME lucide.txt)
install(FILES LICENSE DESTINATION . RENAME LICENSE.txt)

# No program links to Qt SVG, whose plugin draws the icon.
find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY WORKING_DIRECTORY \"\${CMAKE_INSTALL_PREFIX}/bin\"
    COMMAND \"${WINDEPLOYQT}\" -svg --no-translations --no-compiler-runtime --no-opengl-sw --no-system-d3d-compiler
            rampsoak.exe rampsoak-cli.exe rampsoak-sim.exe)")
# Under their own names, as on Debian; windeployqt would merge them into files of other names.
install(DIRECTORY ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/ DESTINATION bin/translations
    FILES_MATCHING PATTERN qtbase_zh_*.qm)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Rampsoak)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Rampsoak)
set(CPACK_PACKAGE_EXECUTABLES rampsoak Rampsoak)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_PACKAGE_NAME Rampsoak)
set(CPACK_NSIS_DISPLAY_NAME Rampsoak)
set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_LIST_DIR}/rampsoak.ico)
set(CPACK_NSIS_MUI_UNIICON ${CPACK_NSIS_MUI_ICON})
set(CPACK_NSIS_INSTALLED_ICON_NAME "bin\\rampsoak.exe")
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
