<?php

namespace App\Models;

use Illuminate\Http\UploadedFile;

trait HasAttachment
{
    public function setAttachmentAttribute(?UploadedFile $file)
    {
        if ($file) {
            $this->attachment_name = $file->getClientOriginalName();
            $this->attachment_path = $file->store('attachments');
        }
    }
}
