cmake_minimum_required(VERSION 3.25)
project(Rampsoak VERSION 0.1.0 DESCRIPTION "Ramp/soak programming and plant backup for PAN-GLOBE controllers" LANGUAGES CXX)

option(RAMPSOAK_WERROR "Treat compiler warnings as errors" OFF)
option(RAMPSOAK_UNITY "Compile the sources of each folder as one file" ON)
set(RAMPSOAK_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

if(WIN32)
    enable_language(RC)
endif()

include(CTest)
include(cmake/Targets.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network HttpServer SerialBus SerialPort Sql Widgets Charts PrintSupport LinguistTools)
find_package(QCoro6 REQUIRED COMPONENTS Coro)
find_package(tl-expected REQUIRED)
find_package(QuaZip-Qt6 REQUIRED)
if(WIN32)
    include(installer/windows/QCustomPlot.cmake)
else()
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    find_package(QCustomPlotQt6 REQUIRED)
endif()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
# The tests need pseudo-terminals.
if(BUILD_TESTING AND LINUX)
    add_subdirectory(tests)
endif()
include(installer/Package.cmake)
