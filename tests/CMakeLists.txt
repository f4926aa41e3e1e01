find_package(Qt6 REQUIRED COMPONENTS Test WebSockets)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libmodbus REQUIRED IMPORTED_TARGET libmodbus)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
rampsoak_library(testing MOC SOURCES ${support} USES rampsoak::engine rampsoak::import rampsoak::panel Qt6::Test PCH_FROM base)
target_include_directories(rampsoak_testing PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(rampsoak_testing PUBLIC
    RAMPSOAK_SOURCE="${PROJECT_SOURCE_DIR}" RAMPSOAK_PROGRAMS="${PROJECT_BINARY_DIR}/bin")
if(RAMPSOAK_SANITIZERS STREQUAL thread) # See support/thread_sanitizer.cpp.
    set(invoke _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
    set_source_files_properties(support/thread_sanitizer.cpp PROPERTIES COMPILE_DEFINITIONS RAMPSOAK_INVOKE="${invoke}")
    target_link_options(rampsoak_testing INTERFACE LINKER:--wrap=${invoke} LINKER:--undefined=__wrap_${invoke})
endif()

if(LLD)
    add_link_options(${RAMPSOAK_QUICK_LINK})
endif()

# The tests' own code is not optimised, which compiles it in a third of the time. The libraries under test are.
# Each of these two targets holds the precompiled header for such code.
file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
rampsoak_library(core_tests SOURCES nothing.cpp USES rampsoak::testing PCH ${RAMPSOAK_CORE_PCH} <QTest> <QProcess>)
rampsoak_library(ui_tests SOURCES nothing.cpp USES rampsoak::testing rampsoak::ui PCH ${RAMPSOAK_UI_PCH} <QTest>)
target_compile_options(rampsoak_core_tests PUBLIC -O0)
target_compile_options(rampsoak_ui_tests PUBLIC -O0)

# No engine of a test may keep the real computer awake.
set(no_buses DBUS_SYSTEM_BUS_ADDRESS=unix:path=/nonexistent DBUS_SESSION_BUS_ADDRESS=unix:path=/nonexistent)

# Every tests/FOLDER/tst_NAME.cpp is the test FOLDER.NAME.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */tst_*.cpp)
foreach(source ${tests})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET source STEM target)
    string(REPLACE tst_ ${folder}. name ${target})
    add_executable(${target} ${source})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    set(kind core_tests)
    if(folder STREQUAL ui)
        set(kind ui_tests)
    endif()
    target_link_libraries(${target} PRIVATE rampsoak::${kind})
    rampsoak_reuse_pch(${target} ${kind})
    if(folder MATCHES "^(app|interop|remote)$")
        add_dependencies(${target} rampsoak rampsoak-cli rampsoak-sim)
    elseif(folder STREQUAL ui)
        add_dependencies(${target} rampsoak-cli)
    endif()
    add_test(NAME ${name} COMMAND ${target})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en;QTEST_DISABLE_STACK_DUMP=1;${no_buses}")
endforeach()
target_link_libraries(tst_libmodbus PRIVATE PkgConfig::libmodbus)
target_link_libraries(tst_page PRIVATE Qt6::WebSockets)
target_link_libraries(tst_wakefulness PRIVATE Qt6::DBus)

function(rampsoak_benchmark name folder pch)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE rampsoak::testing ${ARGN})
    add_dependencies(${name} rampsoak-sim)
    rampsoak_batch_by_folder(${name})
    rampsoak_reuse_pch(${name} ${pch})
endfunction()

rampsoak_benchmark(bench-bus bench base PkgConfig::libmodbus)
rampsoak_benchmark(bench-history bench_history ui rampsoak::ui)
add_dependencies(bench-bus rampsoak)
add_dependencies(bench-history rampsoak)
