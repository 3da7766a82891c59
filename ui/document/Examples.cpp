#include "ui/document/Examples.h"

#include "engine/io/Tr.h"
#include "engine/io/study/StudyFile.h"
#include "engine/model/PlanEdits.h"

namespace opday
{
namespace
{

/// The texts in the bundled files and the paper's hospital that the code has nowhere else, for the translators.
[[maybe_unused]] constexpr std::array kNames{
    QT_TRANSLATE_NOOP("opday::Tr", "Example day"),
    QT_TRANSLATE_NOOP("opday::Tr", "Example day, live at 10:40"),
    QT_TRANSLATE_NOOP("opday::Tr", "The plan and all its figures are made up."),
    QT_TRANSLATE_NOOP("opday::Tr", "Digestive"),
    QT_TRANSLATE_NOOP("opday::Tr", "Obstetrics"),
    QT_TRANSLATE_NOOP("opday::Tr", "Ophthalmology"),
    QT_TRANSLATE_NOOP("opday::Tr", "Orthopedics"),
    QT_TRANSLATE_NOOP("opday::Tr", "Plastic"),
    QT_TRANSLATE_NOOP("opday::Tr", "Proctology"),
    QT_TRANSLATE_NOOP("opday::Tr", "Stomatology"),
    QT_TRANSLATE_NOOP("opday::Tr", "Ear, nose and throat"),
    QT_TRANSLATE_NOOP("opday::Tr", "General surgery"),
    QT_TRANSLATE_NOOP("opday::Tr", "Gynaecology"),
    QT_TRANSLATE_NOOP("opday::Tr", "Orthopaedics"),
    QT_TRANSLATE_NOOP("opday::Tr", "Plastic surgery"),
    QT_TRANSLATE_NOOP("opday::Tr", "Urology"),
    QT_TRANSLATE_NOOP("opday::Tr", "Vascular"),
    QT_TRANSLATE_NOOP("opday::Tr", "Abscess drainage"),
    QT_TRANSLATE_NOOP("opday::Tr", "Appendectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Bowel resection"),
    QT_TRANSLATE_NOOP("opday::Tr", "Breast reconstruction"),
    QT_TRANSLATE_NOOP("opday::Tr", "Carpal tunnel release"),
    QT_TRANSLATE_NOOP("opday::Tr", "Cholecystectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Cystoscopy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Dialysis fistula"),
    QT_TRANSLATE_NOOP("opday::Tr", "Femoral bypass"),
    QT_TRANSLATE_NOOP("opday::Tr", "Hernia repair"),
    QT_TRANSLATE_NOOP("opday::Tr", "Hip replacement"),
    QT_TRANSLATE_NOOP("opday::Tr", "Hysterectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Hysteroscopy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Knee arthroscopy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Knee replacement"),
    QT_TRANSLATE_NOOP("opday::Tr", "Laparoscopy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Myomectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Nephrectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Prostate resection"),
    QT_TRANSLATE_NOOP("opday::Tr", "Septoplasty"),
    QT_TRANSLATE_NOOP("opday::Tr", "Sinus surgery"),
    QT_TRANSLATE_NOOP("opday::Tr", "Skin graft"),
    QT_TRANSLATE_NOOP("opday::Tr", "Stoma closure"),
    QT_TRANSLATE_NOOP("opday::Tr", "Tendon repair"),
    QT_TRANSLATE_NOOP("opday::Tr", "Thyroidectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Tonsillectomy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Ureteroscopy"),
    QT_TRANSLATE_NOOP("opday::Tr", "Varicose veins"),
};

std::string translated(const std::string& english)
{
    return Tr::tr(english.c_str()).toStdString();
}

} // namespace

Study loadExample(const QString& resource)
{
    return withTranslatedNames(loadStudy(resource).value.value());
}

Study withTranslatedNames(Study study)
{
    study.title = translated(study.title);
    for (std::string& note : study.notes)
        note = translated(note);
    for (int number = 1; Room & room : study.rooms)
        room.id = Tr::tr("OR %1").arg(number++).toStdString();
    for (Specialty& specialty : study.specialties)
        specialty.name = translated(specialty.name);
    for (Elective& elective : study.electives) {
        elective.specialty = translated(elective.specialty);
        elective.procedure = translated(elective.procedure);
    }
    if (study.lesson) {
        study.lesson->moral = translated(study.lesson->moral);
        for (LessonStop& stop : study.lesson->stops)
            stop.question = translated(stop.question);
    }
    if (study.live) {
        for (LiveEmergency& emergency : study.live->emergencies)
            emergency.procedure = translated(emergency.procedure);
    }
    for (int index = 0; index < std::ssize(study.emergencies.classes); ++index)
        renameUrgency(study, index, translated(study.emergencies.classes[index].name));
    return study;
}

} // namespace opday
