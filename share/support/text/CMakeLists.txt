cibolo_folder(. USES cibolo_support cibolo fmt::fmt PkgConfig::Utf8proc)
