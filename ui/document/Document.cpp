#include "ui/document/Document.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/Notes.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/model/PlanEdits.h"

#include <QFileInfo>
#include <QScopedValueRollback>
#include <QTimer>
#include <QUndoStack>

namespace opday
{
namespace
{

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

Document::~Document()
{
    blockSignals(true);
    finishSaving();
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
    finishSaving();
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

bool Document::wouldOverwriteOthers(const QString& path)
{
    finishSaving();
    return QFileInfo(path) == QFileInfo(m_path) && hasChanged(path, m_fileDigest);
}

std::optional<Diagnostic> Document::saveAs(const QString& path, OthersChanges others, const Runner& run)
{
    if (m_isSaving)
        return Diagnostic{.file = path, .cause = Tr::tr("It is being saved already. Try again in a moment.")};
    finishSaving();
    const QScopedValueRollback saving(m_isSaving, true);
    Writing writing{m_study, path};
    if (others == OthersChanges::Keep && QFileInfo(path) == QFileInfo(m_path))
        writing.expected = m_fileDigest;
    if (run)
        run([&writing] { writing.run(); });
    else
        writing.run();
    return accept(writing);
}

void Document::saveBehind()
{
    m_isSaveWanted = !m_path.isEmpty();
    if (!m_isSaveWanted || m_writing.valid())
        return;
    m_isSaveWanted = false;
    if (m_isSaving) {
        QTimer::singleShot(std::chrono::milliseconds(100), this, &Document::saveBehind);
        return;
    }
    const auto finishUnlessDone = [this, number = m_writingsDone] {
        if (number == m_writingsDone)
            finishWriting();
    };
    const auto write = [this, finishUnlessDone](Writing writing) {
        writing.run();
        QMetaObject::invokeMethod(this, finishUnlessDone, Qt::QueuedConnection);
        return writing;
    };
    m_writing = std::async(std::launch::async, write, Writing{m_study, m_path, m_fileDigest});
}

void Document::finishSaving()
{
    while (m_writing.valid())
        finishWriting();
}

void Document::finishWriting()
{
    const Writing writing = m_writing.get();
    ++m_writingsDone;
    if (const std::optional<Diagnostic> error = accept(writing))
        emit saveBehindFailed(*error);
    if (m_isSaveWanted)
        saveBehind();
}

std::optional<Diagnostic> Document::accept(const Writing& writing)
{
    if (writing.error)
        return writing.error;
    m_path = writing.path;
    m_fileDigest = writing.digest;
    if (m_study == writing.study)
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
