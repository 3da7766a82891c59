#pragma once

#include "app/cli/Command.h"
#include "engine/io/tables/Table.h"
#include "ui/picture/Picture.h"

namespace opday::cli
{

/// The file that -o names, with the options that shape it. All its functions may throw Failure.
class Output
{
public:
    /// Adds -o, --table and the options for pictures, and returns the first. The first of `tables` is the one that a
    /// CSV file holds.
    Command::Option addOptions(Command& command, const QString& help, const QStringList& tables);

    /// Refuses an unknown format, an option that does not suit it and a target that cannot be written, before any long
    /// work. For a picture, it enables painting.
    void prepare();

    [[nodiscard]] bool isWanted() const { return !m_path.isNull(); }
    [[nodiscard]] bool isTable() const { return m_format == "csv" || m_format == "xlsx"; }
    [[nodiscard]] bool isPdf() const { return m_format == "pdf"; }
    /// Whether an option asks for a picture of some size or style, which pages cannot have.
    [[nodiscard]] bool isStyled() const { return styleOption() != nullptr; }
    /// The first such option, or null.
    [[nodiscard]] const char* styleOption() const;
    [[nodiscard]] const PictureFormat& pictureFormat() const { return m_pictureFormat; }

    void write(std::vector<Table> tables) const;
    /// A `part` goes at the end of the file's name: "out-cost.png". Returns the path.
    QString write(const Picture& picture, const QString& part = {}) const;
    void write(const Pages& pages) const;

private:
    void choosePictureFormat();

    QString m_path;
    QString m_format;
    QString m_table;
    QString m_size;
    QString m_preset;
    QString m_millimetres;
    std::optional<int> m_dpi;
    QString m_captions;
    QString m_patterns;
    PictureFormat m_pictureFormat;
    QSize m_pixels; ///< Its height is 0 if the picture's shape is to give it.
};

} // namespace opday::cli
