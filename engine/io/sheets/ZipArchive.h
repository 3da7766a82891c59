#pragma once

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>

struct zip;

namespace opday
{

/// A zip file in memory. The contents must outlive it.
class ZipArchive
{
public:
    explicit ZipArchive(const QByteArray& contents);

    [[nodiscard]] bool isOpen() const { return m_zip != nullptr; }
    /// The unpacked size that the archive declares, if it has such a member. Letter case is ignored, and
    /// so is the direction of slashes.
    [[nodiscard]] std::optional<quint64> sizeOf(const QString& name) const;
    /// Empty if the member is missing or damaged, or is larger than declared.
    [[nodiscard]] std::optional<QByteArray> unpack(const QString& name) const;

private:
    /// Negative if there is no such member.
    [[nodiscard]] qint64 indexOf(const QString& name) const;

    std::unique_ptr<zip, void (*)(zip*)> m_zip;
};

} // namespace opday
