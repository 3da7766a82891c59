#pragma once

#include "ui/document/Writing.h"

#include <QObject>

#include <functional>
#include <future>

class QUndoStack;

namespace opday
{

/// The open study, with its file and its undo history. The study is always one that passes checkStudy().
class Document : public QObject
{
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Study& study() const { return m_study; }
    [[nodiscard]] const QString& path() const { return m_path; }
    /// The file's name, or else the study's title.
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] QUndoStack* undoStack() const { return m_undoStack; }

    /// Changes the study in one undo step called `text`. Successive edits with the same `mergeKey`, if it is not
    /// empty, share a step. A change that would make the study invalid is refused, and returns false.
    bool edit(const QString& text, const std::function<void(Study&)>& change, const QString& mergeKey = {});
    /// The same for the cases of one of its dates, as editOnDate() does it.
    bool editCasesOn(const std::string& date, const QString& text, const std::function<void(Study&)>& change);
    /// Runs `edits`. Why one of them was refused is returned, and not signalled.
    [[nodiscard]] std::optional<Diagnostic> attempt(const std::function<void()>& edits);

    enum class Saved : std::uint8_t { Yes, No };
    /// Starts afresh with another valid study.
    void replace(Study study, const QString& path, Saved saved);

    /// Stands for what the file held when it was last read or written here.
    [[nodiscard]] const QByteArray& fileDigest() const { return m_fileDigest; }
    /// For recovered work, which began from an earlier state of its file.
    void setFileDigest(const QByteArray& digest) { m_fileDigest = digest; }
    /// Whether `path` is the study's own file, and another window or program has changed it since.
    [[nodiscard]] bool wouldOverwriteOthers(const QString& path);

    enum class OthersChanges : std::uint8_t { Keep, Overwrite };
    /// Runs work that touches nothing shared, perhaps in another thread, and returns when it is done.
    using Runner = std::function<void(const std::function<void()>& work)>;
    /// If the study is edited while `run` is at work, it stays modified.
    [[nodiscard]] std::optional<Diagnostic> saveAs(const QString& path, OthersChanges others = OthersChanges::Keep,
                                                   const Runner& run = {});
    /// Saves it to its own file, if it has one, in another thread. Asked again meanwhile, it saves once more after
    /// that.
    void saveBehind();
    /// Waits for that. Whatever else reads or replaces the file here does so itself.
    void finishSaving();

signals:
    /// After any edit, undo or replacement.
    void changed();
    /// Just before changed(), when the study is another one.
    void replaced();
    /// Just after changed(), when editCasesOn() has been done, undone or redone.
    void casesEditedOn(const std::string& date);
    /// The name, or whether it is modified.
    void statusChanged();
    void editRefused(const opday::Diagnostic& reason);
    void saveBehindFailed(const opday::Diagnostic& reason);

private:
    class Edit;

    bool push(const QString& text, Study edited, const QString& mergeKey, const std::string& date);
    void finishWriting();
    std::optional<Diagnostic> accept(const Writing& writing);

    Study m_study;
    QString m_path;
    QByteArray m_fileDigest;
    QUndoStack* m_undoStack;
    std::optional<Diagnostic>* m_refusal = nullptr; ///< During attempt().
    bool m_isSaving = false;                        ///< During saveAs().
    // For saveBehind().
    std::future<Writing> m_writing;
    int m_writingsDone = 0;
    bool m_isSaveWanted = false;
};

/// One night-duty room, no electives, and the paper's emergencies.
Study blankStudy();

} // namespace opday
