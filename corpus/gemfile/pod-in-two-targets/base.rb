pod "Log"
