### What identifies a report, and who signs it.

label =
    { $label ->
        [number] Document number
        [revision] Revision
        [date] Date
       *[author] Author
    }
number_and_revision = { $number }, revision { $revision }
revision = Revision { $revision }
prepared = Prepared
approved = Approved
