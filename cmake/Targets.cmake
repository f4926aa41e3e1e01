# Compiler settings, and the helpers that declare every target in the same way.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The linter needs the moc files, and nothing else built.
set(CMAKE_GLOBAL_AUTOGEN_TARGET ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE AND NOT MSVC AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness ccache refuses every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /Zc:preprocessor /bigobj)
    add_compile_definitions(NOMINMAX)
else()
    # Option structs are filled by name, and what is left out takes its default.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wno-missing-field-initializers)
    if(RAMPSOAK_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # GCC takes each source of a batch for a header, where a coroutine must not hold a private type.
        add_compile_options(-Wno-subobject-linkage)
    endif()
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${RAMPSOAK_WERROR})

# lld links in half of GNU ld's time, and Ninja already keeps the cores busy. Debian 12's mold is no choice: now and then
# it never ends, and at some sizes of the code it makes a program that cannot be loaded.
find_program(LLD ld.lld)
set(RAMPSOAK_QUICK_LINK -fuse-ld=lld LINKER:--threads=1)
if(LLD AND LINUX AND CMAKE_BUILD_TYPE STREQUAL Debug)
    add_link_options(${RAMPSOAK_QUICK_LINK})
endif()

if(RAMPSOAK_SANITIZERS)
    add_compile_options(-fsanitize=${RAMPSOAK_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${RAMPSOAK_SANITIZERS})
endif()

# Compiles the sources of each folder as one file, which takes less than half the time. A batch is always a whole
# folder, so two private names that clash do so at once, and not when a third file is added.
function(rampsoak_batch_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${RAMPSOAK_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        if(group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endif()
    endforeach()
endfunction()

# rampsoak_library(NAME SOURCES … USES … [PCH header…] [PCH_FROM target] [MOC])
function(rampsoak_library name)
    cmake_parse_arguments(ARG "MOC" "PCH_FROM" "SOURCES;USES;PCH" ${ARGN})
    add_library(rampsoak_${name} STATIC ${ARG_SOURCES})
    add_library(rampsoak::${name} ALIAS rampsoak_${name})
    target_link_libraries(rampsoak_${name} PUBLIC ${ARG_USES})
    set_target_properties(rampsoak_${name} PROPERTIES AUTOMOC ${ARG_MOC})
    rampsoak_batch_by_folder(rampsoak_${name})
    if(ARG_PCH)
        target_precompile_headers(rampsoak_${name} PRIVATE ${ARG_PCH})
    else()
        rampsoak_reuse_pch(rampsoak_${name} ${ARG_PCH_FROM})
    endif()
endfunction()

function(rampsoak_reuse_pch target from)
    if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        target_precompile_headers(${target} REUSE_FROM rampsoak_${from})
    endif()
endfunction()

set(RAMPSOAK_CORE_PCH
    <algorithm> <chrono> <cmath> <coroutine> <deque> <functional> <map> <memory> <optional> <random> <set> <span>
    <variant> <vector> <tl/expected.hpp> <QCoro/QCoroTask> <QCoreApplication> <QDateTime> <QDir> <QFile>
    <QJsonArray> <QJsonDocument> <QJsonObject> <QRegularExpression> <QStringList>)
