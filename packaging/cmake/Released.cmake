# The include paths and the target that programs written against the first release use.
set(released ${PROJECT_BINARY_DIR}/released)
foreach(moved
        config/settings config/accounts config/secret_store
        shipping/label_office shipping/shipping_desk shipping/shipping_rules shipping/return_rules
        shipping/day_end sharing/shared_ledger sharing/shared_items workspace/workspace)
    cmake_path(GET moved FILENAME header)
    file(CONFIGURE OUTPUT ${released}/core/service/${header}.h CONTENT "#include \"core/${moved}.h\"\n")
endforeach()
target_include_directories(postdesk_workspace INTERFACE ${released})

add_library(postdesk_service INTERFACE)
target_link_libraries(postdesk_service INTERFACE postdesk_workspace)
