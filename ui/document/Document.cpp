#include "ui/document/Document.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/Notes.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/model/PlanEdits.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLockFile>
#include <QScopedValueRollback>
#include <QUndoStack>

namespace opday
{
namespace
{

/// A file's time would not do: it is coarse on shared drives, and changes when nothing else has.
QByteArray digestOfBytes(const QByteArray& contents)
{
    return QCryptographicHash::hash(contents, QCryptographicHash::Sha256).toHex();
}

QByteArray digestOfFile(const QString& path)
{
    constexpr int mostMegabytes = 64;
    return QFileInfo(path).isFile() ? digestOfBytes(readFile(path, mostMegabytes).value.value_or("")) : QByteArray();
}

/// Most of a year's cases are not touched by an edit, and depend only on the number of rooms and on carry-over.
Diagnostics checkEdited(Study edited, const Study& before)
{
    if (edited.rooms.size() >= before.rooms.size() && edited.carryOver == before.carryOver) {
        for (std::size_t index = 0; index < std::min(edited.otherDays.size(), before.otherDays.size()); ++index) {
            if (edited.otherDays[index] == before.otherDays[index])
                edited.otherDays[index].setElectives({});
        }
    }
    return checkStudy(edited);
}

} // namespace

/// Holds the study that is not showing, and swaps the two.
class Document::Edit : public QUndoCommand
{
public:
    Edit(Document& document, const QString& text, Study other, QString mergeKey, std::string date)
        : QUndoCommand(text), m_document(document), m_other(std::move(other)), m_mergeKey(std::move(mergeKey)),
          m_date(std::move(date))
    {
    }

    void undo() override { redo(); }
    void redo() override
    {
        std::swap(m_document.m_study, m_other);
        emit m_document.changed();
        if (!m_date.empty())
            emit m_document.casesEditedOn(m_date);
    }

    [[nodiscard]] int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* next) override
    {
        if (static_cast<const Edit*>(next)->m_mergeKey != m_mergeKey)
            return false;
        setObsolete(m_other == m_document.m_study);
        return true;
    }

private:
    Document& m_document;
    Study m_other;
    QString m_mergeKey;
    std::string m_date;
};

Document::Document(QObject* parent) : QObject(parent), m_study(blankStudy()), m_undoStack(new QUndoStack(this))
{
    // Each step holds a whole study.
    m_undoStack->setUndoLimit(500);
    connect(m_undoStack, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

QString Document::name() const
{
    if (!m_path.isEmpty())
        return QFileInfo(m_path).completeBaseName();
    return m_study.title.empty() ? Tr::tr("Untitled") : text(m_study.title);
}

bool Document::isModified() const
{
    return !m_undoStack->isClean();
}

bool Document::edit(const QString& text, const std::function<void(Study&)>& change, const QString& mergeKey)
{
    Study edited = m_study;
    change(edited);
    return push(text, std::move(edited), mergeKey, {});
}

bool Document::editCasesOn(const std::string& date, const QString& text, const std::function<void(Study&)>& change)
{
    Study edited = m_study;
    editOnDate(edited, date, change);
    return push(text, std::move(edited), {}, date);
}

bool Document::push(const QString& text, Study edited, const QString& mergeKey, const std::string& date)
{
    if (edited == m_study)
        return true;
    if (const Diagnostics errors = checkEdited(edited, m_study); !errors.empty()) {
        if (m_refusal)
            *m_refusal = errors.front();
        else
            emit editRefused(errors.front());
        return false;
    }
    dropOutdatedNotes(edited, m_study);
    m_undoStack->push(new Edit(*this, text, std::move(edited), mergeKey, date));
    return true;
}

std::optional<Diagnostic> Document::attempt(const std::function<void()>& edits)
{
    std::optional<Diagnostic> refusal;
    const QScopedValueRollback listening(m_refusal, &refusal);
    edits();
    return refusal;
}

void Document::replace(Study study, const QString& path, Saved saved)
{
    m_study = std::move(study);
    m_path = path;
    m_fileDigest = digestOfFile(path);
    m_undoStack->clear();
    if (saved == Saved::No)
        m_undoStack->resetClean();
    emit replaced();
    emit changed();
    emit statusChanged();
}

bool Document::wouldOverwriteOthers(const QString& path) const
{
    const QFileInfo file(path);
    return file.isFile() && file == QFileInfo(m_path) && digestOfFile(path) != m_fileDigest;
}

std::optional<Diagnostic> Document::saveAs(const QString& path, OthersChanges others, const Runner& run)
{
    if (m_isSaving)
        return Diagnostic{.file = path, .cause = Tr::tr("It is being saved already. Try again in a moment.")};
    const QScopedValueRollback saving(m_isSaving, true);
    // No other window may save between the look and the write. Where no lock can be made, the write will say why.
    const QFileInfo file(path);
    QLockFile lock((file.exists() ? file.canonicalFilePath() : path) + ".lock");
    constexpr int mostMilliseconds = 1000;
    if (!lock.tryLock(mostMilliseconds) && lock.error() == QLockFile::LockFailedError)
        return Diagnostic{.file = path, .cause = Tr::tr("Another window is saving this file. Try again in a moment.")};
    if (others == OthersChanges::Keep && wouldOverwriteOthers(path)) {
        return Diagnostic{.file = path,
                          .cause = Tr::tr("Another window or program has changed its file. Your work is still here: "
                                          "choose File > Save to decide which to keep.")};
    }
    const Study saved = m_study;
    std::optional<Diagnostic> error;
    QByteArray digest;
    const auto write = [&] {
        error = saveStudy(saved, path);
        digest = digestOfFile(path);
    };
    if (run)
        run(write);
    else
        write();
    if (error)
        return error;
    m_path = path;
    m_fileDigest = digest;
    if (m_study == saved)
        m_undoStack->setClean();
    else
        m_undoStack->resetClean();
    emit statusChanged();
    return std::nullopt;
}

Study blankStudy()
{
    Study study;
    study.rooms = {{.id = Tr::tr("OR %1").arg(1).toStdString(), .closes = std::nullopt}};
    study.emergencies.arrivals = {{.from = 480, .to = 1920, .perHour = 60.0 / 257}};
    study.emergencies.classes = urgencyPresets().front().classes;
    return study;
}

} // namespace opday
