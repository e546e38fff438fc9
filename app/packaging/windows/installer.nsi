# The installer. It writes only in the user's own folders and registry, so it needs no administrator.
Target amd64-unicode
Name Adit
OutFile "${INSTALLER}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!define UNINSTALLING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Adit"
!define CLASSES "Software\Classes"
!define PROGRAM "$INSTDIR\bin\adit.exe"
InstallDir "$LOCALAPPDATA\Programs\Adit"
InstallDirRegKey HKCU "${UNINSTALLING}" InstallLocation

!include MUI2.nsh
!define MUI_ICON "${SOURCE}/data/windows/adit.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

# The system's language chooses among these. The Russian and Chinese below are model-translated.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Russian
!insertmacro MUI_LANGUAGE SimpChinese
LangString DRAWING ${LANG_ENGLISH} "Adit drawing"
LangString DRAWING ${LANG_RUSSIAN} "Чертёж Adit"
LangString DRAWING ${LANG_SIMPCHINESE} "Adit 图纸"
LangString RUNNING ${LANG_ENGLISH} "Adit is open. Save your drawings and close it, then try again."
LangString RUNNING ${LANG_RUSSIAN} "Adit открыт. Сохраните чертежи, закройте его и повторите."
LangString RUNNING ${LANG_SIMPCHINESE} "Adit 正在运行。请保存图纸并关闭它，然后重试。"

# A running program cannot be deleted, and must not have its libraries changed under it.
!macro DELETE_PROGRAM
    ${Do}
        Delete "${PROGRAM}"
        ${IfNot} ${FileExists} "${PROGRAM}"
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

!macro TELL_EXPLORER
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" # File types have changed
!macroend

Section
    !insertmacro DELETE_PROGRAM
    SetOutPath "$INSTDIR"
    File /r "Adit/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS" # Where Adit starts
    CreateShortcut "$SMPROGRAMS\Adit.lnk" "${PROGRAM}"

    WriteRegStr HKCU "${CLASSES}\.adit" "" Adit.Drawing
    WriteRegStr HKCU "${CLASSES}\Adit.Drawing" "" "$(DRAWING)"
    WriteRegStr HKCU "${CLASSES}\Adit.Drawing\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "${CLASSES}\Adit.Drawing\shell\open\command" "" '"${PROGRAM}" "%1"'
    !insertmacro TELL_EXPLORER

    WriteRegStr HKCU "${UNINSTALLING}" DisplayName Adit
    WriteRegStr HKCU "${UNINSTALLING}" Publisher "The Adit project"
    WriteRegStr HKCU "${UNINSTALLING}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALLING}" DisplayIcon "${PROGRAM}"
    WriteRegStr HKCU "${UNINSTALLING}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALLING}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALLING}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALLING}" NoRepair 1
SectionEnd

# Preferences, drafts and the user's own library lie elsewhere, and stay.
Section Uninstall
    !insertmacro DELETE_PROGRAM
    !include removals.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Adit.lnk"
    DeleteRegKey HKCU "${CLASSES}\.adit"
    DeleteRegKey HKCU "${CLASSES}\Adit.Drawing"
    DeleteRegKey HKCU "${UNINSTALLING}"
    !insertmacro TELL_EXPLORER
SectionEnd
