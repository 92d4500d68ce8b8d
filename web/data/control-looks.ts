// What each control is called on the screen, and its icon.
import {
  AlignLeft,
  Calendar,
  CircleDot,
  Clock,
  Hash,
  Link2,
  ListTree,
  type LucideIcon,
  Paperclip,
  SquareCheck,
  Star,
  TextSearch,
  ToggleLeft,
  Type,
} from 'lucide-react';
import type { Control } from '#shared/records/form.ts';

export const CONTROL_LOOKS: Readonly<Record<Control, { readonly title: string; readonly icon: LucideIcon }>> = {
  input: { title: 'Input', icon: Type },
  textArea: { title: 'Text area', icon: AlignLeft },
  number: { title: 'Number', icon: Hash },
  date: { title: 'Date', icon: Calendar },
  time: { title: 'Time', icon: Clock },
  switch: { title: 'Switch', icon: ToggleLeft },
  checkBox: { title: 'Check box', icon: SquareCheck },
  radio: { title: 'Radio', icon: CircleDot },
  rate: { title: 'Rate', icon: Star },
  upload: { title: 'Upload', icon: Paperclip },
  select: { title: 'Select', icon: Link2 },
  acl: { title: 'ACL', icon: TextSearch },
  editable: { title: 'Editable', icon: ListTree },
};
