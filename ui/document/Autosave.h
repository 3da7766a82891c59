#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

#include <QLockFile>
#include <QTimer>

#include <future>

namespace opday
{

class Document;

/// Keeps a copy of unsaved work in the user's data folder, and removes it on a save or an orderly exit. Each window
/// holds a lock on its copy, so a copy without a living owner was left by a crash.
class Autosave : public QObject
{
    Q_OBJECT

public:
    struct Orphan {
        Study study;
        QString path; ///< Of the study's own file, if it had one.
        QString copy;
        QByteArray fileDigest; ///< See Document::fileDigest().
    };

    explicit Autosave(Document& document, QObject* parent = nullptr);
    ~Autosave() override;

    /// The newest work that a crash left behind.
    static std::optional<Orphan> findOrphan();
    static void discard(const Orphan& orphan);

    /// Brings the copy up to date now. Otherwise that happens in the background, half a second after a change.
    void flush();
    /// Starts on that in the background, without the half second.
    void hurry();

signals:
    void failed(const QString& message);

private:
    void startWriting();
    void finishWriting();

    Document& m_document;
    QString m_copy;
    QLockFile m_lock;
    QTimer m_timer;
    bool m_hasFailed = false;
    bool m_isBehind = false;
    std::future<std::optional<Diagnostic>> m_writing;
};

} // namespace opday
