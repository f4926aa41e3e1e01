# No widgets here. Each library uses only those declared above it.

function(rampsoak_core_library name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    rampsoak_library(${name} SOURCES ${sources} ${ARGN})
endfunction()

rampsoak_core_library(base USES Qt6::Core QCoro6::Coro tl::expected PCH ${RAMPSOAK_CORE_PCH})
target_include_directories(rampsoak_base PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
file(GLOB translations ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(rampsoak_base TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(rampsoak_base translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

rampsoak_core_library(platform USES rampsoak::base PCH_FROM base)
if(NOT WIN32)
    set_target_properties(rampsoak_platform PROPERTIES AUTOMOC ON)
    target_link_libraries(rampsoak_platform PRIVATE Qt6::DBus)
endif()

rampsoak_core_library(model USES rampsoak::base PCH_FROM base)
file(GLOB models CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/models/*.json)
qt_add_resources(rampsoak_model models PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${models})

rampsoak_core_library(recipe USES rampsoak::model PCH_FROM base)

find_path(SODIUM_INCLUDE_DIR sodium.h REQUIRED)
find_library(SODIUM_LIBRARY NAMES sodium libsodium REQUIRED)
rampsoak_core_library(access USES rampsoak::base ${SODIUM_LIBRARY} PCH_FROM base)
target_include_directories(rampsoak_access SYSTEM PRIVATE ${SODIUM_INCLUDE_DIR})

find_path(CMINPACK_INCLUDE_DIR cminpack.h PATH_SUFFIXES cminpack-1 REQUIRED)
find_library(CMINPACK_LIBRARY cminpack REQUIRED)
rampsoak_core_library(furnace USES rampsoak::recipe ${CMINPACK_LIBRARY} PCH <cmath>)
target_include_directories(rampsoak_furnace SYSTEM PRIVATE ${CMINPACK_INCLUDE_DIR})
if(NOT MSVC) # A fit that is not optimised takes ten times as long.
    target_compile_options(rampsoak_furnace PRIVATE $<$<CONFIG:Debug>:-O2>)
endif()

rampsoak_core_library(import USES rampsoak::furnace QuaZip::QuaZip PCH_FROM base)
rampsoak_core_library(bus USES rampsoak::model Qt6::Network Qt6::SerialBus Qt6::SerialPort PCH_FROM base)
if(WIN32)
    target_link_libraries(rampsoak_bus PRIVATE ws2_32)
endif()
rampsoak_core_library(sharing USES rampsoak::bus PCH_FROM base)
rampsoak_core_library(simulator USES rampsoak::model Qt6::Network PCH_FROM base)
rampsoak_core_library(station USES rampsoak::bus rampsoak::recipe PCH_FROM base)
rampsoak_core_library(panel USES rampsoak::station PCH_FROM base)
rampsoak_core_library(watch USES rampsoak::station rampsoak::furnace PCH_FROM base)
rampsoak_core_library(history USES rampsoak::watch Qt6::Sql PCH_FROM base)
if(LINUX) # See history/file_locks.h. Qt's driver must use this same library, as Debian's does.
    find_package(SQLite3 REQUIRED)
    target_link_libraries(rampsoak_history PRIVATE SQLite::SQLite3)
endif()
rampsoak_core_library(report USES rampsoak::history PCH_FROM base)

# By its files, as neither pkg-config nor a CMake package describes it on both Debian and vcpkg.
find_path(MOSQUITTO_INCLUDE_DIR mosquitto.h REQUIRED)
find_library(MOSQUITTO_LIBRARY mosquitto REQUIRED)
rampsoak_core_library(publish USES rampsoak::history ${MOSQUITTO_LIBRARY} PCH_FROM base)
target_include_directories(rampsoak_publish SYSTEM PUBLIC ${MOSQUITTO_INCLUDE_DIR})

rampsoak_core_library(plant USES rampsoak::sharing rampsoak::report rampsoak::publish rampsoak::simulator PCH_FROM base)
rampsoak_core_library(backup USES rampsoak::plant PCH_FROM base)
find_package(CURL 7.87 REQUIRED)
rampsoak_core_library(alerts USES rampsoak::plant Qt6::Network CURL::libcurl PCH_FROM base)

find_package(OpenSSL REQUIRED)
rampsoak_core_library(web USES rampsoak::plant rampsoak::access Qt6::HttpServer OpenSSL::SSL PCH_FROM base)
file(GLOB page CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/page/*)
qt_add_resources(rampsoak_web page PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${page})

rampsoak_core_library(engine USES rampsoak::backup rampsoak::alerts rampsoak::web rampsoak::platform PCH_FROM base)
