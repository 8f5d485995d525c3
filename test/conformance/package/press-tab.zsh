# Usage: zsh press-tab.zsh SHELL SETUP LINE…
# Types each line and a tab into an interactive shell on a terminal, and prints the line as it then stands.
zmodload zsh/zpty
zpty shell $1
# Bash would write its history as it ends, while the test removes the folder.
zpty -w shell "unset HISTFILE; $2; echo 'RE'ADY"
zpty -r shell screen '*READY*'
for line in $@[3,-1]; do
  # A plus marks the cursor. Ctrl-E and Ctrl-A then put the line in quotes, for printf.
  zpty -w shell "$line"$'\t+\C-e\'\C-aprintf \'<%s>\\n\' LI\'\'NE\''
  zpty -r shell screen '*<LINE*>*'
  print -r -- ${${screen##*<LINE}%%>*}
done
zpty -d shell
