#pragma once

#include <QSizeF>
#include <QString>

#include <vector>

namespace opday
{

/// What a picture is made for.
struct PictureFormat {
    static constexpr double leastMillimetres = 30;
    static constexpr double mostMillimetres = 1200;
    static constexpr int leastDpi = 72;
    static constexpr int mostDpi = 1200;

    QSizeF millimetres{0, 0}; ///< A side that is 0 is left to the picture.
    int dpi = 192;            ///< Of a PNG.
    bool captions = true;     ///< The title and the caption. The footnote is always there.
    bool patterns = false;    ///< Hatches what otherwise only its colour tells apart.

    /// The width to lay the picture out in: `usual`, or as much less as keeps its type legible on narrow paper.
    [[nodiscard]] double layoutWidth(double least, double usual) const;
    bool operator==(const PictureFormat&) const = default;
};

struct PicturePreset {
    QString key; ///< For programs.
    QString name;
    PictureFormat format;
};

/// The first is the default.
std::vector<PicturePreset> picturePresets();

} // namespace opday
