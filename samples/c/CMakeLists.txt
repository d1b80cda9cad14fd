# cmake -S samples/c -B build -DFugax_DIR=$PWD/target/fugax-linux-x64 && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(blowdown C)

find_package(Fugax REQUIRED)

add_executable(blowdown blowdown.c)
target_compile_features(blowdown PRIVATE c_std_11)
target_link_libraries(blowdown PRIVATE Fugax::fugax $<$<NOT:$<PLATFORM_ID:Windows>>:m>)
