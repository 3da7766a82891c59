#pragma once

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

#include <algorithm>

namespace opday
{

/// A room's name for use in a sentence, where a bare number would not read as a room.
inline QString roomName(const QString& id)
{
    return std::ranges::all_of(id, [](QChar letter) { return letter.isDigit(); }) ? Tr::tr("Room %1").arg(id) : id;
}

inline QString roomName(const Study& study, int room)
{
    return roomName(text(study.rooms[room].id));
}

} // namespace opday
