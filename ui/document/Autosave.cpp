#include "ui/document/Autosave.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/study/StudyFile.h"
#include "ui/document/Document.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace opday
{
namespace
{

QDir recoveryFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/OpDay/recovery";
}

// The copy is an ordinary study file, so the path of the original goes beside it.
QString originOf(const QString& copy)
{
    return copy + ".origin";
}

QString digestFileOf(const QString& copy)
{
    return copy + ".digest";
}

QString lockOf(const QString& copy)
{
    return copy + ".lock";
}

void removeCopy(const QString& copy)
{
    QFile::remove(copy);
    QFile::remove(originOf(copy));
    QFile::remove(digestFileOf(copy));
}

} // namespace

Autosave::Autosave(Document& document, QObject* parent)
    : QObject(parent), m_document(document),
      m_copy(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".opday")), m_lock(lockOf(m_copy))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(500);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::hurry);
    const auto schedule = [this] {
        m_isBehind = true;
        if (!m_timer.isActive())
            m_timer.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::statusChanged, this, schedule);
}

Autosave::~Autosave()
{
    if (m_writing.valid())
        m_writing.wait();
    removeCopy(m_copy);
}

void Autosave::flush()
{
    m_timer.stop();
    finishWriting();
    startWriting();
    finishWriting();
}

void Autosave::hurry()
{
    if (!m_writing.valid() || m_writing.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        finishWriting();
        if (m_isBehind)
            startWriting();
    }
    if (m_writing.valid())
        m_timer.start();
}

void Autosave::startWriting()
{
    m_isBehind = false;
    if (!m_document.isModified()) {
        removeCopy(m_copy);
        return;
    }
    if (!m_lock.isLocked() && recoveryFolder().mkpath("."))
        m_lock.tryLock();
    m_writing = std::async(std::launch::async, [copy = m_copy, study = m_document.study(), path = m_document.path(),
                                                digest = m_document.fileDigest()] {
        std::optional<Diagnostic> error = writeFile(originOf(copy), path.toUtf8());
        if (!error)
            error = writeFile(digestFileOf(copy), digest);
        return error ? error : saveStudy(study, copy);
    });
}

void Autosave::finishWriting()
{
    if (!m_writing.valid())
        return;
    const std::optional<Diagnostic> error = m_writing.get();
    if (error && !m_hasFailed)
        emit failed(Tr::tr("Your changes are not being backed up, so save often. %1").arg(error->cause));
    m_hasFailed = error.has_value();
}

std::optional<Autosave::Orphan> Autosave::findOrphan()
{
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.opday"}, QDir::Files, QDir::Time)) {
        const QString copy = file.filePath();
        QLockFile lock(lockOf(copy));
        lock.setStaleLockTime(0);
        if (!lock.tryLock())
            continue;
        if (Result<Study> loaded = loadStudy(copy); loaded.value)
            return Orphan{std::move(*loaded.value), QString::fromUtf8(readFile(originOf(copy), 1).value.value_or("")),
                          copy, readFile(digestFileOf(copy), 1).value.value_or("")};
    }
    return std::nullopt;
}

void Autosave::discard(const Orphan& orphan)
{
    removeCopy(orphan.copy);
}

} // namespace opday
