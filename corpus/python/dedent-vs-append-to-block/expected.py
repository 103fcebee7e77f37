def import_rows(store, rows):
    ids = []
    for row in rows:
        record = store.add(row)
<<<<<<< left -- pleach: left deleted `store.save()`, right added code beside it
=======
        store.save()
        # A record has no id until it is saved.
        ids.append(record.id)
>>>>>>> right
    store.save()
        # A record has no id until it is saved.

    store.close()
    return ids
