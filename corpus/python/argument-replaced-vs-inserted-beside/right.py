path = join(site.config['source_dir'], 'includes')
