set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

postdesk_library(app SOURCES startup.cpp single_instance.cpp
    LINKS postdesk_orders postdesk_translations)
# Apart, so that the helper needs no network library.
set_source_files_properties(single_instance.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(postdesk_app PRIVATE POSTDESK_VERSION="${PROJECT_VERSION}")

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
postdesk_library(cli SOURCES ${commands} LINKS postdesk_app postdesk_printing HEADERS widget_headers)

add_executable(postdesk-cli cli_main.cpp)
target_link_libraries(postdesk-cli PRIVATE postdesk_cli)
target_precompile_headers(postdesk-cli REUSE_FROM widget_headers)

add_executable(postdesk WIN32 MACOSX_BUNDLE window_main.cpp)
target_link_libraries(postdesk PRIVATE postdesk_app postdesk_ui)
target_precompile_headers(postdesk REUSE_FROM widget_headers)

add_executable(postdesk-render render_main.cpp)
target_link_libraries(postdesk-render PRIVATE postdesk_app postdesk_labels)
target_compile_definitions(postdesk-render PRIVATE $<$<BOOL:${POSTDESK_SANITIZE}>:POSTDESK_SANITIZED>)
add_dependencies(postdesk postdesk-render)

install(TARGETS postdesk postdesk-cli postdesk-render BUNDLE DESTINATION .)
