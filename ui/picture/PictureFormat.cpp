#include "ui/picture/PictureFormat.h"

#include "engine/io/Tr.h"

#include <algorithm>

namespace opday
{

double PictureFormat::layoutWidth(double least, double usual) const
{
    // Type that is 12 units high then prints at 7 points.
    constexpr double unitsInAMillimetre = 12.0 / 7 * 72 / 25.4;
    return millimetres.width() > 0 ? std::clamp(millimetres.width() * unitsInAMillimetre, least, usual) : usual;
}

std::vector<PicturePreset> picturePresets()
{
    return {{"screen", Tr::tr("Screen or e-mail"), {}},
            {"slide", Tr::tr("Slide, 16:9"), {{338.67, 190.5}, 144}},
            {"a4", Tr::tr("A4 landscape, for print"), {{297, 210}, 300, true, true}},
            {"column", Tr::tr("Journal, one column"), {{85, 0}, 600, false, true}},
            {"page", Tr::tr("Journal, full width"), {{180, 0}, 600, false, true}}};
}

} // namespace opday
