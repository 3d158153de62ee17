import type { TemplateResult } from 'lit';
import { renderChoicePicker } from './choice-picker.js';
import { renderButton, renderIcon, renderText } from './content.js';
import { renderCheckBox, renderDateTime, renderSlider, renderTextField } from './fields.js';
import { renderCard, renderDivider, renderModal, renderStack, renderTabs, renderUnknown } from './layout.js';
import { renderImage, renderPlayer } from './media.js';
import type { Place } from './place.js';

export function templateOf(place: Place): TemplateResult {
  const { content } = place.shown;
  switch (content.type) {
    case 'Text':
      return renderText(content, place);
    case 'Icon':
      return renderIcon(content, place);
    case 'Button':
      return renderButton(content, place);
    case 'Image':
      return renderImage(content, place);
    case 'Video':
    case 'AudioPlayer':
      return renderPlayer(content, place);
    case 'Row':
    case 'Column':
    case 'List':
      return renderStack(content, place);
    case 'Card':
      return renderCard(place);
    case 'Tabs':
      return renderTabs(content, place);
    case 'Modal':
      return renderModal(place);
    case 'Divider':
      return renderDivider(content);
    case 'TextField':
      return renderTextField(content, place);
    case 'CheckBox':
      return renderCheckBox(content, place);
    case 'ChoicePicker':
      return renderChoicePicker(content, place);
    case 'Slider':
      return renderSlider(content, place);
    case 'DateTimeInput':
      return renderDateTime(content, place);
    case 'Unknown':
      return renderUnknown(content);
  }
}
