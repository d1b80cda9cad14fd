# find_package(Fugax), with Fugax_DIR at this folder, gives the target Fugax::fugax.
if(NOT TARGET Fugax::fugax)
  add_library(Fugax::fugax SHARED IMPORTED)
  set_target_properties(Fugax::fugax PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_LIST_DIR}/include")
  if(WIN32)
    set_target_properties(Fugax::fugax PROPERTIES
      IMPORTED_LOCATION "${CMAKE_CURRENT_LIST_DIR}/fugax.dll"
      IMPORTED_IMPLIB "${CMAKE_CURRENT_LIST_DIR}/fugax.lib")
  else()
    set_target_properties(Fugax::fugax PROPERTIES
      IMPORTED_LOCATION "${CMAKE_CURRENT_LIST_DIR}/libfugax.so")
  endif()
endif()
