# Fails if a file includes a header from a layer above its own, or from a neighbour in its own layer.
cmake_minimum_required(VERSION 3.25)

# Lowest first. Folders on one line are neighbours. A file belongs to the longest of these that holds it.
set(layers
    "engine/model"
    "engine/simulation"
    "engine/policies"
    "engine/analysis"
    "engine/io"
    "engine/io/tables engine/io/study"
    "engine/io/sheets"
    "engine/io/lists"
    "engine/io/import engine/io/results engine/io/paper"
    "engine/io/words engine/io/staffing"
    "ui/style ui/jobs ui/document"
    "ui/picture"
    "ui/gantt ui/charts"
    "ui/editors ui/results"
    "ui/export ui/import ui/improve ui/help"
    "ui/screens/day ui/screens/plan ui/screens/compare ui/screens/live ui/screens/staffing ui/screens/research"
    "ui/shell"
    "app"
)
set(level 0)
foreach(layer IN LISTS layers)
    math(EXPR level "${level} + 1")
    separate_arguments(layer)
    foreach(folder IN LISTS layer)
        set(level_of_${folder} ${level})
    endforeach()
endforeach()

function(folder_of path result)
    while(path AND NOT DEFINED level_of_${path})
        cmake_path(GET path PARENT_PATH path)
    endwhile()
    set(${result} "${path}" PARENT_SCOPE)
endfunction()

# Sets `fault` to why the file may not have the line, or to nothing.
function(judge file line)
    set(fault "")
    if(line MATCHES "^ *# *include *(\"|<(app/|engine/|ui/))([^\">]+)")
        set(header ${CMAKE_MATCH_2}${CMAKE_MATCH_3})
        folder_of(${file} from)
        folder_of(${header} to)
        if(NOT from OR NOT to OR header MATCHES "\\.\\.")
            set(fault "${file} includes ${header}, and one of them is in no layer.")
        elseif(NOT from STREQUAL to AND NOT ${level_of_${to}} LESS ${level_of_${from}})
            set(fault "${file} includes ${header}, but ${to} is not below ${from}.")
        endif()
    endif()
    set(fault "${fault}" PARENT_SCOPE)
endfunction()

foreach(wrong IN ITEMS ui/screens/plan/A.h ui/shell/A.h ui/unknown/A.h ../plan/A.h ui/screens/day/../plan/A.h)
    judge(ui/screens/day/B.cpp "#include \"${wrong}\"")
    if(NOT fault)
        message(SEND_ERROR "The check lets the Day screen include ${wrong}.")
    endif()
endforeach()

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
foreach(top IN ITEMS app engine ui)
    file(GLOB_RECURSE files RELATIVE ${root} ${root}/${top}/*.h ${root}/${top}/*.cpp)
    if(NOT files)
        message(SEND_ERROR "There are no sources in ${top}.")
    endif()
    foreach(file IN LISTS files)
        file(STRINGS ${root}/${file} lines REGEX "^ *# *include")
        foreach(line IN LISTS lines)
            judge(${file} "${line}")
            if(fault)
                message(SEND_ERROR "${fault}")
            endif()
        endforeach()
    endforeach()
endforeach()
