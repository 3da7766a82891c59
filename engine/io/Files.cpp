#include "engine/io/Files.h"

#include "engine/io/FileAccess.h"
#include "engine/io/Tr.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QThread>

#ifdef Q_OS_UNIX
#include <QScopeGuard>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace opday
{
namespace
{

Diagnostic notWritten(const QString& path, const QString& cause, const QString& remedy = {})
{
    return {.file = path, .cause = Tr::tr("The file cannot be written (%1).").arg(cause), .remedy = remedy};
}

#ifdef Q_OS_UNIX
/// A pipe or a device is written into, since a file in its place would cut off whatever reads from it.
std::optional<Diagnostic> writeInto(const QString& path, const QByteArray& contents, bool isPipe)
{
    // An ordinary open would wait for ever for a pipe's reader.
    constexpr int mostTries = 100;
    constexpr int millisecondsBetweenTries = 50;
    const QByteArray name = QFile::encodeName(path);
    int handle = -1;
    for (int tries = 1; (handle = ::open(name.constData(), O_WRONLY | O_NONBLOCK | O_CLOEXEC)) < 0; ++tries) {
        if (!isPipe || errno != ENXIO)
            return notWritten(path, qt_error_string(errno));
        if (tries == mostTries)
            return notWritten(path, Tr::tr("nothing reads from this pipe"));
        QThread::msleep(millisecondsBetweenTries);
    }
    ::fcntl(handle, F_SETFL, 0);
    const auto tidy = qScopeGuard([handle, usual = std::signal(SIGPIPE, SIG_IGN)] {
        ::close(handle);
        std::signal(SIGPIPE, usual);
    });
    for (qsizetype done = 0; done < contents.size();) {
        const ssize_t written = ::write(handle, contents.constData() + done, contents.size() - done);
        if (written < 0 && errno != EINTR)
            return notWritten(path, qt_error_string(errno));
        done += std::max<ssize_t>(written, 0);
    }
    return std::nullopt;
}
#endif

} // namespace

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
#ifdef Q_OS_UNIX
    struct stat old = {};
    if (::stat(QFile::encodeName(path).constData(), &old) == 0 && !S_ISREG(old.st_mode) && !S_ISDIR(old.st_mode))
        return writeInto(path, contents, S_ISFIFO(old.st_mode));
    constexpr int mostTries = 1;
#else
    // Windows does not replace a file that is open, as it is for a moment in a virus scanner or another window.
    constexpr int mostTries = 5;
#endif
    constexpr int millisecondsBetweenTries = 150;
    for (int tries = 1;; ++tries) {
        QSaveFile file(path);
        const bool isOpen = file.open(QIODevice::WriteOnly);
        if (isOpen && !keepAccess(file.handle(), path)) {
            return notWritten(path, Tr::tr("you are not in its group, which would be locked out"),
                              Tr::tr("Nothing was changed. Save it under another name."));
        }
        // QSaveFile::commit() overlooks a failure of the last buffered write, so flush first.
        if (isOpen && file.write(contents) == contents.size() && file.flush() && file.commit())
            return std::nullopt;
        if (file.error() != QFileDevice::RenameError) {
            return notWritten(path, file.errorString(),
                              Tr::tr("Nothing was changed. Choose another folder, or free some space."));
        }
        if (tries == mostTries) {
            return notWritten(path, file.errorString(),
                              Tr::tr("Nothing was changed. If it is open in another program, close it there."));
        }
        QThread::msleep(millisecondsBetweenTries);
    }
}

} // namespace opday
