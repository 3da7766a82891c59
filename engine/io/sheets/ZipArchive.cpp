#include "engine/io/sheets/ZipArchive.h"

#include <zip.h>

#include <array>

namespace opday
{

ZipArchive::ZipArchive(const QByteArray& contents) : m_zip(nullptr, zip_discard)
{
    zip_source_t* source = zip_source_buffer_create(contents.constData(), contents.size(), 0, nullptr);
    if (!source)
        return;
    m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip)
        zip_source_free(source);
}

qint64 ZipArchive::indexOf(const QString& name) const
{
    for (const QString& rooted : {name, QString('/' + name)}) {
        for (const QString& spelling : {rooted, QString(rooted).replace('/', '\\')}) {
            if (const qint64 index = zip_name_locate(m_zip.get(), spelling.toUtf8().constData(), ZIP_FL_NOCASE);
                index >= 0)
                return index;
        }
    }
    return -1;
}

std::optional<quint64> ZipArchive::sizeOf(const QString& name) const
{
    zip_stat_t status;
    const qint64 index = indexOf(name);
    if (index < 0 || zip_stat_index(m_zip.get(), index, 0, &status) != 0)
        return std::nullopt;
    return status.size;
}

std::optional<QByteArray> ZipArchive::unpack(const QString& name) const
{
    const std::optional<quint64> declared = sizeOf(name);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> member(
        declared ? zip_fopen_index(m_zip.get(), indexOf(name), 0) : nullptr, zip_fclose);
    if (!declared || !member)
        return std::nullopt;
    QByteArray contents;
    std::array<char, 65'536> buffer{};
    while (static_cast<quint64>(contents.size()) <= *declared) {
        const zip_int64_t count = zip_fread(member.get(), buffer.data(), buffer.size());
        if (count <= 0)
            return count == 0 ? std::optional(contents) : std::nullopt;
        contents.append(buffer.data(), count);
    }
    return std::nullopt;
}

} // namespace opday
