#include "ui/style/Theme.h"

#include "ui/style/Fonts.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QToolTip>

namespace opday
{
namespace
{

thread_local bool lettersArePlain = false;

QPalette paletteOf(const Theme& theme)
{
    QPalette palette(theme.surface, theme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.muted);
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.shade);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.surface);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

QString styleSheetOf(const Theme& theme, double textScale)
{
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    // Longer names first, where one begins with another.
    const std::initializer_list<std::pair<const char*, QColor>> colours{{"@accentWash", theme.accentWash},
                                                                        {"@warningWash", theme.warningWash},
                                                                        {"@accent", theme.accent},
                                                                        {"@warning", theme.warning},
                                                                        {"@emergency", theme.emergency},
                                                                        {"@window", theme.window},
                                                                        {"@surface", theme.surface},
                                                                        {"@shade", theme.shade},
                                                                        {"@line", theme.line},
                                                                        {"@text", theme.text},
                                                                        {"@muted", theme.muted},
                                                                        {"@good", theme.good}};
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name());

    static const QRegularExpression size(R"(@size(\d+))");
    for (auto match = size.match(sheet); match.hasMatch(); match = size.match(sheet)) {
        sheet.replace(match.capturedStart(), match.capturedLength(),
                      QString("%1px").arg(qRound(match.captured(1).toInt() * textScale)));
    }
    return sheet;
}

} // namespace

const Theme& Theme::light()
{
    static const Theme theme{
        .isDark = false,
        .window = 0xf1f3f6,
        .surface = 0xffffff,
        .shade = 0xf3f5f8,
        .line = 0xd9dee5,
        .text = 0x1b2430,
        .muted = 0x5d6978,
        .accent = 0x1b5fc1,
        .accentWash = 0xe4edfb,
        .good = 0x147a52,
        .warning = 0x9a5b00,
        .warningWash = 0xfdf1d8,
        .emergency = 0xc93a0e,
        .elective = 0x7ba1cf,
        .overtime = 0xf0c05a,
        .faint = 0xa9b4c2,
        .worse = 0xe09c1f,
        .specialties = {0xc9dcf3, 0xcde7d6, 0xe0d6f0, 0xece3c6, 0xc5e5ea, 0xedd6e2, 0xdbe6c2, 0xd3d8f4, 0xe3d9d0,
                        0xd7dde4},
    };
    return theme;
}

const Theme& Theme::dark()
{
    static const Theme theme{
        .isDark = true,
        .window = 0x14181e,
        .surface = 0x1e242c,
        .shade = 0x272e38,
        .line = 0x39424f,
        .text = 0xe7ebf0,
        .muted = 0x9da9b8,
        .accent = 0x74a9f7,
        .accentWash = 0x24364f,
        .good = 0x5fcf9f,
        .warning = 0xf0b954,
        .warningWash = 0x43361b,
        .emergency = 0xff8352,
        .elective = 0x4f78ab,
        .overtime = 0xf2d188,
        .faint = 0x6b7786,
        .worse = 0xeab54d,
        .specialties = {0x35506f, 0x35594a, 0x4f4569, 0x5b5336, 0x2f5860, 0x5e4252, 0x4b5834, 0x414873, 0x584a40,
                        0x454e5a},
    };
    return theme;
}

const Theme& Theme::current()
{
    return QGuiApplication::palette().window().color().lightness() < 128 ? dark() : light();
}

void applyTheme(const Theme& theme, double textScale)
{
    if (qApp->styleSheet().isEmpty()) {
        loadFonts();
        QApplication::setStyle("Fusion");
        // The first style sheet brings back the desktop's own fonts for menus and messages, so it precedes setFont().
        qApp->setStyleSheet(styleSheetOf(theme, textScale));
    }
    QApplication::setFont(productFont(qRound(13 * textScale)));
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme, textScale));
}

QFont productFont(int pixels, QFont::Weight weight)
{
    QFont font(QStringList{"Inter", "Segoe UI", "Helvetica Neue", "DejaVu Sans"});
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // So that a text is as wide with shaping as without.
    font.setKerning(false);
    if (lettersArePlain)
        font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

void withPlainLetters(const std::function<void()>& paint)
{
    const QScopedValueRollback plain(lettersArePlain, true);
    paint();
}

} // namespace opday
