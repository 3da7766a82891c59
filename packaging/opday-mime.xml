<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-opday-study">
    <comment>OpDay study</comment>
    <comment xml:lang="de">OpDay-Studie</comment>
    <comment xml:lang="fr">Étude OpDay</comment>
    <sub-class-of type="application/json"/>
    <icon name="opday"/>
    <glob pattern="*.opday"/>
  </mime-type>
</mime-info>
