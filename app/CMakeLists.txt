set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

postdesk_library(app SOURCES startup.cpp single_instance.cpp
    LINKS postdesk_orders postdesk_translations)
set_source_files_properties(startup.cpp PROPERTIES
    COMPILE_DEFINITIONS POSTDESK_VERSION="${PROJECT_VERSION}")

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
postdesk_library(cli SOURCES ${commands} LINKS postdesk_app postdesk_printing HEADERS widget_headers)

add_executable(postdesk-cli cli_main.cpp)
target_link_libraries(postdesk-cli PRIVATE postdesk_cli)

add_executable(postdesk WIN32 MACOSX_BUNDLE window_main.cpp)
target_link_libraries(postdesk PRIVATE postdesk_app postdesk_ui)

install(TARGETS postdesk postdesk-cli BUNDLE DESTINATION .)
