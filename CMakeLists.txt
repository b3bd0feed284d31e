cmake_minimum_required(VERSION 3.25)
project(Postdesk VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOMOC ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 28)
# A library need not wait for those below it to be compiled.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release)
endif()

option(POSTDESK_WERROR "Treat compiler warnings as errors" OFF)
option(POSTDESK_SANITIZE "Build with ASan, UBSan and libFuzzer; needs Clang" OFF)
option(CMAKE_UNITY_BUILD "Compile the files of a folder together" ON)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Xml Sql Widgets PrintSupport Pdf SerialPort Svg LinguistTools)
find_package(Qt6Keychain REQUIRED)
find_package(QuaZip-Qt6 REQUIRED)
find_package(tl-expected REQUIRED)

include(packaging/cmake/Targets.cmake)

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
include(packaging/cmake/Install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
