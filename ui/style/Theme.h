#pragma once

#include <QColor>
#include <QFont>

#include <array>
#include <functional>

namespace opday
{

/// Every colour of the product. Exports use light(), whatever the window shows.
struct Theme {
    bool isDark;
    QColor window;  ///< Behind the cards.
    QColor surface; ///< Cards, charts and fields.
    QColor shade;   ///< A step away from the surface: headers, closed hours, hover.
    QColor line;
    QColor text;
    QColor muted;
    QColor accent;
    QColor accentWash;
    QColor good;
    QColor warning;
    QColor warningWash;
    // The three parts of the cost. They differ in lightness too, for greyscale and colour-blindness.
    QColor emergency;
    QColor elective;
    QColor overtime;
    QColor faint; ///< In a chart, what is there only to compare with.
    QColor worse;
    std::array<QColor, 10> specialties; ///< Muted, under `text`.

    static const Theme& light();
    static const Theme& dark();
    /// The one that the window shows. When it changes, widgets get a QEvent::StyleChange.
    static const Theme& current();
};

/// Sets the application's style, palette and font. `textScale` enlarges all type.
void applyTheme(const Theme& theme, double textScale = 1);

/// The product's typeface, `pixels` high. Body text is 13.
QFont productFont(int pixels = 13, QFont::Weight weight = QFont::Normal);

/// Within `paint`, productFont() gives each letter its usual form, whatever stands beside it.
void withPlainLetters(const std::function<void()>& paint);

} // namespace opday
