# Sourced by the tests that use the fenced blocks of a Markdown page.

# split_blocks PAGE FOLDER: writes each block to FOLDER/LINE.LANGUAGE. LINE is padded, so the names sort in order.
split_blocks() {
    mkdir -p "$2"
    folder=$2 awk '
        /^ *```/ {
            if (file) { close(file); file = ""; next }
            indent = index($0, "`")
            file = sprintf("%s/%05d.%s", ENVIRON["folder"], NR, substr($1, 4))
            printf "" > file
            next
        }
        file { print substr($0, indent) > file }
        END { if (file) { print FILENAME ": a fenced block is not closed" > "/dev/stderr"; exit 1 } }' "$1"
}

# save_block BLOCK: saves it in the current folder if its first line is a comment with just a file's name.
save_block() {
    [[ $(head -n 1 "$1") =~ ^(#|//)\ ([A-Za-z0-9_/-]+\.[a-z]+)$ ]] || return 0
    install -D -m 644 "$1" "./${BASH_REMATCH[2]}"
}
