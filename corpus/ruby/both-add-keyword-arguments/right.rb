render :index, layout: false, formats: [:html]
