#include "engine/io/Files.h"

#include "engine/io/Tr.h"

#include <QFileInfo>
#include <QSaveFile>

namespace opday
{

Result<QByteArray> readFile(const QString& path, int mostMegabytes)
{
    const auto fail = [&](const QString& cause) { return Result<QByteArray>{{}, {{.file = path, .cause = cause}}}; };
    if (QFileInfo(path).isDir())
        return fail(Tr::tr("This is a folder, not a file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Tr::tr("The file cannot be opened (%1).").arg(file.errorString()));

    // A pipe has no size, so the limit is also checked while reading.
    constexpr qint64 megabyte = 1024 * 1024;
    const qint64 limit = mostMegabytes * megabyte;
    QByteArray contents;
    while (file.size() <= limit && contents.size() <= limit) {
        const QByteArray part = file.read(megabyte);
        if (file.error() != QFileDevice::NoError)
            return fail(Tr::tr("The file cannot be read (%1).").arg(file.errorString()));
        if (part.isEmpty())
            return {contents};
        contents += part;
    }
    return fail(Tr::tr("The file is larger than the limit of %1 MB.").arg(mostMegabytes));
}

std::optional<Diagnostic> writeFile(const QString& path, const QByteArray& contents)
{
    QSaveFile file(path);
    // QSaveFile::commit() overlooks a failure of the last buffered write, so flush first.
    if (file.open(QIODevice::WriteOnly) && file.write(contents) == contents.size() && file.flush() && file.commit())
        return std::nullopt;
    return Diagnostic{.file = path,
                      .cause = Tr::tr("The file cannot be written (%1).").arg(file.errorString()),
                      .remedy = Tr::tr("Nothing was changed. Choose another folder, or free some space.")};
}

} // namespace opday
