render :index, layout: false, status: 404, formats: [:html]
